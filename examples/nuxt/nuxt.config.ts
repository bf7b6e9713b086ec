export default defineNuxtConfig({
  modules: ['babel-plugin-vue3-jsx/nuxt'],
  vueJsx: { optimize: true, resolveType: true },

  app: { head: { title: 'Plant shop', link: [{ rel: 'icon', href: 'data:,' }] } },
  css: ['~/style.css'],
  compatibilityDate: '2026-05-01',
  devtools: { enabled: false },
  telemetry: false,
})
