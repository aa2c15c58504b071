import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

/** Writes the app's manifest, and builds the service worker with the list of the release's files. */
export function offlineApp(): Plugin[] {
  return VitePWA({
    strategies: 'injectManifest',
    srcDir: 'src/ui/updates',
    filename: 'service-worker.ts',
    injectManifest: { globPatterns: ['**/*.{html,js,css,woff2,svg,json}'], rollupFormat: 'iife' },
    // The page registers it after the first result.
    injectRegister: false,
    manifest: {
      name: 'Kalkulator taryf',
      short_name: 'Taryfy',
      description: 'Rachunek za dystrybucję prądu co do grosza, porównanie grup taryfowych i sprawdzenie faktury.',
      lang: 'pl',
      theme_color: '#0b6b63',
      background_color: '#f4f6f7',
      icons: [
        { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
        { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
        { src: 'icon-maskable-512.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
      ],
    },
  });
}
