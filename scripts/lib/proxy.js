/**
 * The variables that tell a downloader its proxy: the usual ones, or else npm's settings, which it
 * hands to its scripts. Downloaders differ in the spelling that they read, so both are given.
 * @param {NodeJS.ProcessEnv} env
 * @returns {Record<string, string>}
 */
export function proxyVariables(env = process.env) {
  const fromNpm = {
    http_proxy: env.npm_config_proxy,
    https_proxy: env.npm_config_https_proxy || env.npm_config_proxy,
    // npm puts blank lines between the items of a list.
    no_proxy: env.npm_config_noproxy?.replaceAll('\n\n', ','),
  }
  const variables = {}
  for (const [name, setting] of Object.entries(fromNpm)) {
    const value = env[name] || env[name.toUpperCase()] || setting
    if (!value || value === 'false') continue
    // curl takes a bare "host:port", so that is how many people have set it.
    const needsScheme = name !== 'no_proxy' && !value.includes('://')
    variables[name] = variables[name.toUpperCase()] = needsScheme ? `http://${value}` : value
  }
  return variables
}
