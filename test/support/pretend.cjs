// Preloaded into a process, to give it the cores and the container that the environment names.
const os = process.getBuiltinModule('node:os')
const { syncBuiltinESMExports } = process.getBuiltinModule('node:module')

const { PRETEND_CORES, PRETEND_CONTAINER_MB } = process.env
if (PRETEND_CORES) os.availableParallelism = () => Number(PRETEND_CORES)
if (PRETEND_CONTAINER_MB) process.constrainedMemory = () => 1e6 * PRETEND_CONTAINER_MB
syncBuiltinESMExports()
