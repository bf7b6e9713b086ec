import vueJsx from 'babel-plugin-vue3-jsx/vite'

export default { plugins: [vueJsx({ optimize: true, resolveType: true })] }
