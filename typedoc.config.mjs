import { Comment, Converter, ReflectionKind } from 'typedoc'
import { MarkdownTheme } from 'typedoc-plugin-markdown'
import { ENTRIES, MAIN_ENTRY } from './entries.mjs'

const INTRODUCTION = `Every export of each entry point, with its signature and an example. These pages are
generated from the doc comments by \`npm run docs\`.

In the examples, \`D\` is \`fp-decode\`, and \`pipe\`, \`A\`, \`E\` and \`O\` are fp-ts's \`pipe\`, Array, Either and
Option. \`// =>\` shows a result, in which \`left('...')\` is a Left whose error has that message.`

/** Names each page as its entry point is imported, and not after its file. */
const entryPages = (app) =>
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    project.comment = new Comment([{ kind: 'text', text: INTRODUCTION }])
    for (const entry of project.children) {
      entry.name = entry.name === 'index' ? 'fp-decode' : `fp-decode/${entry.name.split('/').pop()}`
    }
  })

/** Leaves out inherited members, and those that only libraries read, which start with `~`. */
const ownMembers = (app) =>
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const member of Object.values(project.reflections)) {
      if (member.inheritedFrom || member.name.startsWith('~')) project.removeReflection(member)
    }
  })

/** Says nothing twice: a return type after its signature, or an interface's comment at its call. */
class BriefTheme extends MarkdownTheme {
  getRenderContext(page) {
    const context = super.getRenderContext(page)
    const { signature } = context.partials
    context.partials.signatureReturns = () => ''
    context.partials.signature = (model, options) =>
      signature(model, {
        ...options,
        ...(model.parent.kindOf(ReflectionKind.Interface) && { multipleSignatures: true }),
      })
    return context
  }
}

export default {
  entryPoints: [MAIN_ENTRY, ...Object.values(ENTRIES)],
  out: 'docs/api',
  name: 'API',
  readme: 'none',
  plugin: [
    'typedoc-plugin-markdown',
    entryPages,
    ownMembers,
    (app) => app.renderer.defineTheme('brief', BriefTheme),
  ],
  theme: 'brief',
  router: 'module',
  flattenOutputFiles: true,
  disableSources: true,
  excludeExternals: true,
  hidePageHeader: true,
  useCodeBlocks: true,
  expandObjects: true,
  expandParameters: true,
  parametersFormat: 'none',
  // `tsc` checks the source.
  skipErrorChecking: true,
  // Helper types are private on purpose.
  validation: { notExported: false },
  treatWarningsAsErrors: true,
  logLevel: 'Warn',
}
