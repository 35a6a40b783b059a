export { fromEnv } from './env.js'
export { type FormInput, fromForm } from './form.js'
