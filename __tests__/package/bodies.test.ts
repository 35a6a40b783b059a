import { runModule } from '../support/process.js'

// The benchmark's worst bodies, at 1 MB. Each runs in a process of its own, with a cap on its heap.

const failuresAmong = (names: string, heap: number) =>
  runModule(`import { bodies } from './bench/scale/bodies.mjs'
    import { measureBody } from './bench/scale/measure-body.mjs'
    for (const name of ${names}) {
      const { failure } = measureBody(name, 'whole', { megabytes: 1, heap: ${heap} })
      if (failure) console.log(name + ': ' + failure)
    }`)

it('every worst body has its outcome within 256 MB', () => {
  expect(failuresAmong('Object.keys(bodies)', 256)).toBe('')
}, 600_000)

it('a body that needs more than its heap is caught', () => {
  expect(failuresAmong("['main: empty items']", 20)).toBe('main: empty items: over 20 MB\n')
})
