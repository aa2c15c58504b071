import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** A layer may import only those before it. */
const LAYERS = [
  'base',
  'calendar',
  'tariff',
  'scenario',
  'metering',
  'billing',
  'advice',
  'fees',
  'text',
  'exports',
  'ui',
  'cli',
];
const TESTS = ['**/*.test.ts', '**/testing/**', 'e2e/**'];
const BROWSER_GLOBALS = ['window', 'document', 'navigator', 'localStorage', 'indexedDB', 'location', 'fetch'];

function layerRules(layer, index) {
  // The shell and the command are siblings: neither imports the other.
  const forbidden = layer === 'cli' ? ['ui'] : LAYERS.slice(index + 1);
  return {
    files: [`src/${layer}/**`],
    ignores: TESTS,
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            { regex: `^(\\.\\./)+(${forbidden.join('|')})/`, message: `${layer}/ imports only the layers before it.` },
            layer !== 'ui' && { regex: '^(react|recharts|@tanstack)', message: 'Only ui/ knows React.' },
            layer !== 'cli' && { regex: '^node:', message: 'Only cli/ knows Node.' },
          ].filter(Boolean),
        },
      ],
      'no-restricted-globals': [
        'error',
        ...(layer === 'ui' ? [] : BROWSER_GLOBALS),
        ...(layer === 'cli' ? [] : ['process', 'Buffer']),
      ],
    },
  };
}

export default defineConfig(
  { ignores: ['dist', 'dist-cli', '.cache', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      'max-lines': ['error', { max: 300, skipBlankLines: true, skipComments: true }],
    },
  },
  {
    files: ['src/ui/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  { files: TESTS, rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  LAYERS.map(layerRules),
);
