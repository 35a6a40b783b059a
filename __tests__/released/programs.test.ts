import { createRequire } from 'node:module'
import { join } from 'node:path'
import { type Build, current, releases } from './builds.js'
import { corrections } from './corrections/programs.js'
import { corrections as ofSchemas } from './corrections/schemas.js'

const withSchemas = ({ folder, library }: Build) => ({
  ...library,
  ...createRequire(join(folder, 'package.json'))('fp-decode/json-schema'),
})

it.each([...corrections, ...ofSchemas])('corrected since 12dff6c: $name', ({ run, gives }) => {
  expect(run(withSchemas(current))).toEqual(gives)
  expect(run(withSchemas(releases['12dff6c']))).not.toEqual(gives)
})
