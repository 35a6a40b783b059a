export const isIndex = (key: string): boolean => /^(?:0|[1-9]\d*)$/.test(key)
