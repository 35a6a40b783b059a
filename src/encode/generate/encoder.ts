import { buildObject } from '../../compile/source/object-literal.js'
import type { Node, ObjectOf } from '../../core/description.js'
import { takenKeys } from '../../decoders/object/object-node.js'
import { mightAcceptUndefined } from '../../decoders/union/alternatives.js'
import { atItems, atKey, type Place } from '../../derive/place.js'
import { withoutUndefined } from '../../util/properties.js'
import { planDispatch } from '../dispatch.js'
import { asPresent, type Derive } from '../encoder/structures.js'
import { without } from '../shares.js'
import { readField, writeDispatch, type Writer } from './reader-unit.js'

/** The body of an encoder. What needs a trial, and what is to be refused, goes to the plain one. */
export const writeEncoder = (writer: Writer, root: Node, derive: Derive): string => {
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
      if (${lacks.join(' || ') || 'false'}) output = ${writer.constant(withoutUndefined)}(output);
      return ${own.unknownKeys === 'loose' ? `${writer.constant(without)}(value, ${writer.constant(takenKeys(own))}, output)` : 'output'};`
  }

  /** An expression that evaluates `argument` once. */
  const encode = (node: Node, argument: string, place: Place): string => {
    const { description: own, metadata } = node
    const plain = (given: string): string => `${writer.constant(derive(node, place))}(${given})`
    const call = (writeBody: () => string): string => writer.call(node, argument, writeBody)
    if (metadata?.overrides?.encode || metadata?.overrides?.eq) return plain(argument)
    switch (own.kind) {
      case 'string':
      case 'number':
      case 'boolean':
      case 'unknown':
      case 'literal':
        return argument
      case 'check':
      case 'reword':
      case 'sensitive':
        return encode(own.inner, argument, place)
      case 'map':
      case 'parse':
        if (own.kind === 'map' && (own.keepsInput || own.orElse)) return plain(argument)
        return encode(own.inner, `${writer.constant(own.from)}(${argument})`, place)
      case 'option':
        return call(
          () => `if (value._tag === "None") return ${own.absent[0]};
          var encoded = ${encode(own.inner, 'value.value', place)};
          return encoded === undefined || encoded === ${own.absent[0]} ? ${plain('value')} : encoded;`,
        )
      case 'array':
        return call(
          () => `if (!isArray(value)) return ${plain('value')};
          var length = value.length, output = new Array(length);
          for (var at = 0; at < length; at++) output[at] = ${encode(own.item, 'value[at]', atItems(place))};
          return output;`,
        )
      case 'tuple':
        return call(
          () =>
            `return [${own.items.map((item, at) => encode(item, `value[${at}]`, atKey(place, at))).join(', ')}];`,
        )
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
        const target = writer.targetOf(node, own)
        return target ? call(() => `return ${encode(target, 'value', place)};`) : plain(argument)
      }
      default:
        return plain(argument)
    }
  }
  return `return ${encode(root, 'value', '')};`
}
