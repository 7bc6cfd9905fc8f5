/** @type {(name: string, from: object, to: object) => import('dependency-cruiser').IForbiddenRuleType} */
const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

const SOURCE = '^(main|shared|renderer)/';
const TYPE_ONLY = ['type-only', 'type-import'];

/** Imports point one way: hosts → workstation → the other folders of main → shared, and renderer → shared. */
export default {
  forbidden: [
    forbid('shared-stands-alone', { path: '^shared/' }, { path: '^(main|renderer)/' }),
    forbid('renderer-knows-only-shared', { path: '^renderer/' }, { path: '^main/' }),
    forbid('main-knows-no-renderer', { path: '^main/' }, { path: '^renderer/' }),
    forbid('nothing-imports-a-host', { path: '^main/(?!hosts/)' }, { path: '^main/hosts/' }),
    forbid('only-hosts-import-use-cases', { path: '^main/(?!hosts/|workstation/)' }, { path: '^main/workstation/' }),
    forbid('page-code-needs-no-node', { path: '^(shared|renderer)/' }, { dependencyTypes: ['core'] }),
    forbid('rating-is-pure', { path: '^main/rating/' }, { path: '^main/(?!rating/)', dependencyTypesNot: TYPE_ONLY }),
    forbid('rating-does-no-io', { path: '^main/rating/' }, { dependencyTypes: ['core'] }),
    forbid('electron-stays-in-its-host', { pathNot: '^main/hosts/electron/' }, { path: '^node_modules/electron/' }),
    forbid(
      'no-network',
      { pathNot: '^main/hosts/browser/' },
      { dependencyTypes: ['core'], path: '^(node:)?(http|https|http2|net|tls|dgram|dns)$' },
    ),
    forbid(
      'no-development-package-in-main',
      { path: '^(main|shared)/' },
      { dependencyTypes: ['npm-dev'], dependencyTypesNot: TYPE_ONLY, pathNot: '^node_modules/electron/' },
    ),
    forbid('no-undeclared-package', {}, { dependencyTypes: ['npm-no-pkg', 'npm-unknown'] }),
    forbid('no-test-code-in-source', { path: SOURCE }, { path: '^(test|scripts)/' }),
    forbid('no-unresolved-import', {}, { couldNotResolve: true }),
    // A component may draw itself, as a form's group of fields does.
    forbid('no-cycle', { pathNot: '\\.svelte$' }, { circular: true, viaOnly: { dependencyTypesNot: TYPE_ONLY } }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['svelte', 'import', 'require', 'node', 'default', 'types'],
      mainFields: ['module', 'main', 'types'],
    },
  },
};
