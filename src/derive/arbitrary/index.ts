export { toArbitrary, toInputArbitrary, withArbitrary } from './arbitrary.js'
