import { pluginBabel } from '@rsbuild/plugin-babel'

export default {
  source: { entry: { index: './app.tsx' } },
  output: { target: 'node', distPath: { root: 'rsbuild' } },
  plugins: [
    pluginBabel({
      include: /\.[jt]sx$/,
      babelLoaderOptions: { plugins: [['babel-plugin-vue3-jsx', { resolveType: true }]] },
    }),
  ],
}
