// Inputs as a browser or a shell would send them, written without the library.

const isScalar = (value: unknown) => typeof value !== 'object' || value === null

const toText = (value: unknown) => (isScalar(value) ? String(value ?? '') : JSON.stringify(value))

const fieldsOf = (name: string, value: unknown): [string, string][] => {
  if (value === undefined) return []
  if (isScalar(value)) return [[name, toText(value)]]
  const isRepeated = Array.isArray(value) && value.every(isScalar)
  return Object.entries(value!).flatMap(([key, part]) =>
    fieldsOf(isRepeated ? name : name ? `${name}[${key}]` : key, part),
  )
}

export const toQuery = (input: unknown) => String(new URLSearchParams(fieldsOf('', input)))

export const toVariables = (input: unknown) =>
  Object.fromEntries(
    Object.entries(input ?? {}).map(([name, value]) => [
      name,
      Array.isArray(value) ? value.map(toText).join(',') : toText(value),
    ]),
  )
