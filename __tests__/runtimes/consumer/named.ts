// With named imports, the declarations have to find the names of the types by themselves.
import { nullable, object, string } from 'fp-decode'

export const user = object({ name: nullable(string) })
export const result = user({})
