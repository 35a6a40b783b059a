/**
 * Tells this build of the library from any other, whose compiler or nodes may differ. The build script
 * puts a hash of their source here: see rollup.config.mjs.
 */
export const BUILD = 'unbuilt'
