export { fromEnv } from './env/env.js'
export { type FormInput, fromForm } from './form/form.js'
