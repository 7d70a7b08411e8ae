import '@fontsource-variable/inter/wght.css'
import './styles/theme.css'
import './styles/base.css'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import App from './App.vue'
import { connect } from './connect'

createApp(App).use(createPinia()).mount('#app')
connect()
