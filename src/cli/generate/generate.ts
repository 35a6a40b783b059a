import { prepareOutput } from '../output.js'
import { Refusal } from './model.js'
import { HEADER } from './print/module.js'
import { visible } from './print/text.js'
import { type Options, translate } from './translate.js'

export interface Settings extends Options {
  readonly strict?: boolean | undefined
  readonly check?: boolean | undefined
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`

/** Gives a line for the user, or throws one. `report` is given each warning. */
export const generate = (
  document: string,
  out: string,
  settings: Settings,
  report: (line: string) => void,
): string => {
  if (!/(?<!\.d)\.[cm]?ts$/.test(out)) {
    throw new Refusal(`${out} would be TypeScript: end its name in .ts`)
  }
  const output = prepareOutput(out, HEADER)
  // A pointer into the main document has no file before it.
  const located = (line: string) => visible(line.startsWith('#') ? `${document}${line}` : line)
  try {
    const { text, warnings, schemas, operations } = translate(document, settings)
    for (const { at, message } of warnings) report(`warning: ${located(`${at}: ${message}`)}`)
    if (settings.strict && warnings.length > 0) {
      throw new Refusal(`${counted(warnings.length, 'warning')}, and --strict allows none`)
    }
    const contents = `${counted(schemas, 'schema')} and ${counted(operations, 'operation')}`
    return output.save(text, { source: document, checks: settings.check === true, contents })
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(located(error.message)) : error
  }
}
