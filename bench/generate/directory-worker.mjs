import { fromRoot, loadWith } from './support.mjs'

const kit = fromRoot(process.argv[2])

/** How many different places the pattern finds at the start of the warnings' pointers. */
const placesAmong = (warnings, pattern) =>
  new Set(warnings.flatMap(({ at }) => at.match(pattern) ?? [])).size

const examine = (file) => {
  try {
    const { text, warnings, schemas, operations } = kit.translate(file)
    loadWith(kit, text)
    const messages = {}
    for (const { message } of warnings) messages[message] = (messages[message] ?? 0) + 1
    return {
      schemas,
      operations,
      warnedSchemas: placesAmong(warnings, /^#\/components\/schemas\/[^/]*/),
      warnedOperations: placesAmong(warnings, /^#\/paths\/[^/]*\/[^/]*/),
      messages,
    }
  } catch (error) {
    return error instanceof kit.Refusal ? { refusal: error.message } : { crash: String(error) }
  }
}

process.on('message', (file) => process.send(examine(file)))
