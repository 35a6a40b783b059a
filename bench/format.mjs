export const table = (header, rows) =>
  [header, header.map((_, index) => (index ? '--:' : '---')), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n')

export const duration = (nanoseconds) => {
  const [unit, size] =
    nanoseconds < 999.5 ? ['ns', 1] : nanoseconds < 999.5e3 ? ['µs', 1e3] : ['ms', 1e6]
  return `${Number((nanoseconds / size).toPrecision(3))} ${unit}`
}

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length)
