import { buildObject } from '../../../codegen/compile/source/object-literal.js'
import type { ArrayOf, Node, ObjectOf } from '../../../core/node/description.js'
import { restNodeOf } from '../../../core/questions/rest.js'
import { withoutUndefined } from '../../../core/util/properties.js'
import { takenKeys } from '../../../decoders/object/rest.js'
import { mightAcceptUndefined } from '../../../decoders/union/alternatives.js'
import { atItems, atKey, type Place } from '../../shared/place.js'
import { planDispatch } from '../dispatch.js'
import { asPresent, type Derive } from '../encoder/structures.js'
import { type ReaderUnit, readField, writeDispatch } from './reader-unit.js'

/** The body of an encoder. What needs a trial, and what is to be refused, goes to the plain one. */
export const writeEncoder = (unit: ReaderUnit, root: Node, derive: Derive): string => {
  const writeRest = (own: ObjectOf, place: Place): string => {
    const rest = restNodeOf(own)
    if (!rest) return ''
    return `for (var key of Object.keys(value)) if (!${unit.constant(takenKeys(own))}.has(key))
      write(output, key, ${encode(rest, 'value[key]', atItems(place))});`
  }

  const writeArray = (own: ArrayOf, place: Place, plain: () => string): string => {
    const items = own.items.map((item, at) => encode(item, `value[${at}]`, atKey(place, at)))
    const rest = restNodeOf(own)
    if (!rest) return `return [${items.join(', ')}];`
    return `if (!isArray(value) || value.length < ${items.length}) return ${plain()};
      var length = value.length, output = ${items.length > 0 ? `[${items.join(', ')}]` : 'new Array(length)'};
      for (var at = ${items.length}; at < length; at++) output[at] = ${encode(rest, 'value[at]', atItems(place))};
      return output;`
  }

  const writeObject = (own: ObjectOf, place: Place): string => {
    const fields = own.fields.map(({ key, name, node, optional }, index) => {
      const [value, at] = [`field${index}`, atKey(place, key)]
      const encoded = optional
        ? `${value} === undefined ? undefined : ${encode(asPresent(node), `{ _tag: "Some", value: ${value} }`, at)}`
        : encode(node, value, at)
      const statements = `var ${value} = ${readField(name, optional)}; ${value} = ${encoded};`
      const mayBeAbsent = optional || mightAcceptUndefined(node)
      return { key, value, presence: mayBeAbsent ? value : undefined, statements }
    })
    // Only a value of the wrong type leaves one of the others undefined.
    const lacks = fields.flatMap(({ value, presence }) =>
      presence ? [] : `${value} === undefined`,
    )
    return `${fields.map(({ statements }) => statements).join('\n')}
      var output;
      ${buildObject('output', fields)}
      if (${lacks.join(' || ') || 'false'}) output = ${unit.constant(withoutUndefined)}(output);
      ${writeRest(own, place)}
      return output;`
  }

  /** An expression that evaluates `argument` once. */
  const encode = (node: Node, argument: string, place: Place): string => {
    const { description: own, metadata } = node
    const plain = (given: string): string => `${unit.constant(derive(node, place))}(${given})`
    const call = (writeBody: () => string): string => unit.call(node, argument, writeBody)
    if (metadata?.overrides?.encode || metadata?.overrides?.eq || metadata?.original)
      return plain(argument)
    switch (own.kind) {
      case 'string':
      case 'number':
      case 'boolean':
      case 'unknown':
      case 'literal':
      case 'keepInput':
        return argument
      case 'check':
      case 'reword':
      case 'sensitive':
        return encode(own.inner, argument, place)
      case 'map':
      case 'parse':
        return encode(own.inner, `${unit.constant(own.from)}(${argument})`, place)
      case 'option':
        return call(
          () => `if (value._tag === "None") return ${own.absent[0]};
          var encoded = ${encode(own.inner, 'value.value', place)};
          return encoded === undefined || encoded === ${own.absent[0]} ? ${plain('value')} : encoded;`,
        )
      case 'array':
        return call(() => writeArray(own, place, () => plain('value')))
      case 'record':
        if (own.key) return plain(argument)
        return call(
          () => `var output = {};
          for (var key of Object.keys(value)) write(output, key, ${encode(own.value, 'value[key]', atItems(place))});
          return output;`,
        )
      case 'object':
        return call(() => writeObject(own, place))
      case 'union': {
        const plan = planDispatch(own.members)
        if (!plan) return plain(argument)
        return call(
          () => `${writeDispatch(plan, (index) => encode(own.members[index]!, 'value', place))}
          return ${plain('value')};`,
        )
      }
      case 'lazy': {
        const target = unit.targetOf(own)
        return target ? call(() => `return ${encode(target, 'value', place)};`) : plain(argument)
      }
      default:
        return plain(argument)
    }
  }
  return `return ${encode(root, 'value', '')};`
}
