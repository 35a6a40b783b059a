// Each gives its value, or throws.

export const refuse = () => {
  throw null
}
export const string = (x) => (typeof x === 'string' ? x : refuse())
export const number = (x) => (Number.isFinite(x) ? x : refuse())
export const boolean = (x) => (typeof x === 'boolean' ? x : refuse())
export const object = (x) =>
  typeof x === 'object' && x !== null && !Array.isArray(x) ? x : refuse()
export const array = (x) => (Array.isArray(x) ? x : refuse())
