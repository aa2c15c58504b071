import type { Plugin } from 'vite';

const POLICY = ["default-src 'self'", "object-src 'none'", "base-uri 'none'", "form-action 'none'"].join('; ');
const CHARSET = '<meta charset="utf-8" />';

/** A meta tag needs nothing of the host. Only the build has it: the development server injects scripts and styles. */
export function securityPolicy(): Plugin {
  return {
    name: 'security-policy',
    apply: 'build',
    // A policy covers only what follows it, and the charset has to come first.
    transformIndexHtml: (html) =>
      html.replace(CHARSET, `${CHARSET}\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />`),
  };
}
