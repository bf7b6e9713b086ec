import { createApp } from 'vue'
import Playground from './Playground.tsx'
import './style.css'

createApp(Playground).mount('#app')
