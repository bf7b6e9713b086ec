import { createApp } from 'vue'
import './style.css'
import Tour from './Tour.tsx'

createApp(Tour).mount('#app')
