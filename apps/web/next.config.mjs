/** @type {import('next').NextConfig} */
export default {
  distDir: process.env.INTERLINE_NEXT_DIR ?? '.next',
  poweredByHeader: false,
  devIndicators: false,
  images: { unoptimized: true },
  // `npm run typecheck` checks types; doing it here as well would slow every first start.
  typescript: { ignoreBuildErrors: true },
  // Nothing reads the traces, and nobody downloads the server's code: both only slow the build.
  outputFileTracingExcludes: { '*': ['**/*'] },
  experimental: {
    optimizePackageImports: ['radix-ui'],
    serverMinification: false,
    // The portal shares the library's readers of numbers and names, whose imports end in .js.
    extensionAlias: { '.js': ['.js', '.ts'] },
  },
};
