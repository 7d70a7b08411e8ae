#!/usr/bin/env node
import { runProgram } from './program'
import { withSpareAddressSpace } from './relaunch'

withSpareAddressSpace(() => void runProgram(process.argv, new URL('./worker.js', import.meta.url)))
