import type { Node } from '../../core/node/description.js'
import { mustWait } from '../runtime/lazy.js'
import { MAX_NESTING, type Mode } from '../runtime/linker.js'
import { arrayBody } from './emit/array.js'
import { callCode } from './emit/call.js'
import { entries } from './emit/entries.js'
import { intersectionBody } from './emit/intersection.js'
import { leafCode } from './emit/leaf.js'
import { objectBody } from './emit/object.js'
import { quickObjectCode } from './emit/quick-object.js'
import { recordBody } from './emit/record.js'
import { stepCode } from './emit/step.js'
import { unionBody } from './emit/union.js'
import { wrapperCode } from './emit/wrapper.js'
import { type Place, rootPlace } from './source/place.js'
import { type Code, type Inline, modeCode, Writer } from './source/writer.js'

// Each container, union, intersection and lazy node gets a function. Leaves and wrappers are written
// inside those.

const inline: Inline = (writer, place, site, nesting) => {
  const { node } = place
  const { description } = node
  const call = (run: string, context: string): Code =>
    callCode(writer, `${run}(${site.input}, ${context}, ${site.builds})`, site.onFailure)
  const interpreted = (): Code => call(writer.interpreted(place), writer.context)
  const linked = (): Code =>
    call(writer.link(place, { ...writer.mode, builds: site.builds }, mustWait(node)), 'context')
  if (nesting >= MAX_NESTING) return interpreted()

  switch (description.kind) {
    case 'function':
      return interpreted()
    case 'string':
    case 'number':
    case 'boolean':
    case 'unknown':
    case 'literal':
      return leafCode(writer, place, description, site)
    case 'check':
    case 'map':
    case 'parse':
    case 'getOrElse':
    case 'compose':
    case 'flatMap':
      return stepCode(writer, place, description, site)
    case 'option':
    case 'keepInput':
    case 'reword':
    case 'sensitive':
    case 'default':
    case 'fallback':
      return wrapperCode(writer, place, description, site)
    case 'object':
      return !writer.mode.explains && writer.reserve(description)
        ? quickObjectCode(writer, place, description, site)
        : linked()
    case 'array':
    case 'record':
    case 'union':
    case 'intersection':
    case 'lazy':
      return linked()
  }
}

const bodyOf = (writer: Writer, place: Place): string => {
  const { description } = place.node
  if (description.kind === 'array') return arrayBody(writer, place, description)
  if (description.kind === 'record') return recordBody(writer, place, description)
  if (description.kind === 'union') return unionBody(writer, place, description)
  if (description.kind === 'intersection') return intersectionBody(writer, place, description)
  if (description.kind === 'object' && writer.mode.explains) {
    return objectBody(writer, place, description)
  }
  const site = { input: 'input', builds: writer.mode.builds, onFailure: 'return FAILED;' }
  const { statements, value } =
    description.kind === 'object'
      ? quickObjectCode(writer, place, description, site)
      : writer.code(place, site)
  return `${statements}\nreturn ${value};`
}

const FIRST_TRY: Mode = { builds: true, explains: false }

/**
 * The statements that return a node's `Run` for a mode, or with no mode its `Generated`. They may use
 * `node`, `linker` and the names in runtime/helpers.ts. There are none for a node that is too large.
 */
export const sourceOf = (node: Node, mode?: Mode): string | undefined => {
  const [writer, place] = [new Writer(mode ?? FIRST_TRY, inline), rootPlace(node)]
  if (!mode) return writer.returning(entries(writer, place))
  const { kind } = node.description
  return writer.returning(
    kind === 'lazy'
      ? `linkLazy(node.description, linker, ${modeCode(mode)})`
      : `function run_${kind}(input, context) {\n${bodyOf(writer, place)}\n}`,
  )
}
