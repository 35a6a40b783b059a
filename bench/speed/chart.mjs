const [WIDTH, LEFT, ROW] = [760, 190, 24]

/** Horizontal bars in groups, each `{ name, value, isOurs }`, on one scale. */
export const chart = (title, groups) => {
  const scale =
    (WIDTH - LEFT - 60) / Math.max(...groups.flatMap(({ bars }) => bars.map(({ value }) => value)))
  const parts = [`<text x="12" y="24" font-weight="bold">${title}</text>`]
  let y = 32
  for (const { heading, bars } of groups) {
    parts.push(`<text x="12" y="${(y += ROW)}" fill="#57606a">${heading}</text>`)
    for (const { name, value, isOurs } of bars.toSorted((a, b) => b.value - a.value)) {
      const length = Math.max(1, Math.round(value * scale))
      parts.push(
        `<text x="${LEFT - 8}" y="${(y += ROW)}" text-anchor="end">${name}</text>`,
        `<rect x="${LEFT}" y="${y - 13}" width="${length}" height="17" fill="${isOurs ? '#0969da' : '#afb8c1'}"/>`,
        `<text x="${LEFT + length + 6}" y="${y}">${value.toFixed(value < 1 ? 2 : 1)}×</text>`,
      )
    }
    y += 8
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${y + 10}" width="${WIDTH}" font-family="sans-serif" font-size="13" fill="#1f2328">
<title>${title}</title>
<rect width="100%" height="100%" fill="#fff"/>
${parts.join('\n')}
</svg>
`
}
