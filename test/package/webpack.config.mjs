export default {
  mode: 'production',
  target: 'node',
  entry: './app.tsx',
  output: { path: `${import.meta.dirname}/webpack`, library: { type: 'commonjs2' } },
  externals: /^vue/,
  externalsType: 'commonjs',
  module: { rules: [{ test: /\.[jt]sx$/, loader: 'babel-loader' }] },
}
