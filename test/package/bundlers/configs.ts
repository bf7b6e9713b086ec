// Each plugin fits its bundler's typings, and its options are typed.
import type { RsbuildConfig } from '@rsbuild/core'
import type { Configuration as RspackConfig } from '@rspack/core'
import forEsbuild from 'babel-plugin-vue3-jsx/esbuild'
import forRolldown from 'babel-plugin-vue3-jsx/rolldown'
import forRollup from 'babel-plugin-vue3-jsx/rollup'
import forRsbuild from 'babel-plugin-vue3-jsx/rsbuild'
import forRspack from 'babel-plugin-vue3-jsx/rspack'
import forWebpack from 'babel-plugin-vue3-jsx/webpack'
import type { BuildOptions } from 'esbuild'
import type { RolldownOptions } from 'rolldown'
import type { RollupOptions } from 'rollup'
import type { Configuration } from 'webpack'

export const configs: [
  Configuration,
  RspackConfig,
  RsbuildConfig,
  BuildOptions,
  RollupOptions,
  RolldownOptions,
] = [
  { plugins: [forWebpack()] },
  { plugins: [forRspack({ optimize: 'template' })] },
  { plugins: [forRsbuild({ include: [/a/, 'b'] })] },
  { plugins: [forEsbuild()] },
  { plugins: [forRollup()] },
  // @ts-expect-error It is an option of the Vite plugin alone.
  { plugins: [forRolldown({ babelPlugins: [] })] },
]
