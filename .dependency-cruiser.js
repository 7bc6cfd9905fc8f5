/** @type {(name: string, from: object, to: object) => import('dependency-cruiser').IForbiddenRuleType} */
const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

const SOURCE = '^(main|shared|renderer)/';
const TYPE_ONLY = ['type-only', 'type-import'];

/** Lowest first. */
const MAIN_FOLDERS = [
  ...[
    'storage',
    'signing',
    'diagnostics',
    'settings',
    'requests',
    'spreadsheets',
    'rating',
    'tariffs',
    'tables',
    'portfolios',
    'schedules',
  ],
  ...[
    'documents',
    'base-rates',
    'issuing',
    'offers',
    'verification',
    'drafts',
    'archive',
    'backups',
    'workstation',
    'hosts',
  ],
];
const RENDERER_LAYERS = ['services', 'kit', 'parts', 'screens', 'frame'];

/**
 * Each folder may import only those before it, and every folder must have its place.
 * @type {(root: string, folders: string[]) => import('dependency-cruiser').IForbiddenRuleType[]}
 */
const inLayers = (root, folders) => [
  ...folders.map((folder, place) =>
    forbid(
      `${root}-${folder}-imports-only-lower-layers`,
      { path: `^${root}/${folder}/` },
      { path: `^${root}/(?!(${folders.slice(0, place + 1).join('|')})/)` },
    ),
  ),
  forbid(`${root}-folder-has-no-layer`, { path: `^${root}/(?!(${folders.join('|')})/)[^/]+/` }, {}),
];

export default {
  forbidden: [
    forbid('shared-stands-alone', { path: '^shared/' }, { path: '^(main|renderer)/' }),
    forbid('renderer-knows-only-shared', { path: '^renderer/' }, { path: '^main/' }),
    forbid('main-knows-no-renderer', { path: '^main/' }, { path: '^renderer/' }),
    ...inLayers('main', MAIN_FOLDERS),
    ...inLayers('renderer', RENDERER_LAYERS),
    forbid('no-screen-imports-another', { path: '^renderer/screens/([^/]+)/' }, { path: '^renderer/screens/(?!$1/)' }),
    forbid(
      'cryptography-knows-no-document',
      { path: '^(main|shared)/signing/' },
      { path: '^shared/(?!(api|formats|settings|signing|wording)/)' },
    ),
    forbid(
      'only-a-worker-task-opens-the-archive',
      { pathNot: '^main/(archive/|backups/|workstation/[^/]+/tasks\\.ts$)' },
      { path: '^main/(archive/(?!archive-paths|backup-folder)|backups/)', dependencyTypesNot: TYPE_ONLY },
    ),
    forbid(
      'the-archive-is-used-by-its-named-reads-and-writes',
      { pathNot: '^main/(archive/|backups/|workstation/backups/tasks\\.ts$)' },
      {
        path: '^(main/archive/(?!(archive|archive-reads|archive-paths|backup-folder)\\.ts$)|node_modules/(@types/)?better-sqlite3/)',
      },
    ),
    forbid(
      'a-task-is-loaded-only-by-its-worker',
      { pathNot: '^main/workstation/background/task-modules\\.ts$' },
      { path: '^main/workstation/[^/]+/tasks\\.ts$', dependencyTypesNot: TYPE_ONLY },
    ),
    forbid('nothing-loose-in-shared', {}, { path: '^shared/[^/]+$' }),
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
    forbid('no-circle', {}, { circular: true }),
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
