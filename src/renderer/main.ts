import '@fontsource-variable/inter/wght.css'
import './styles/theme.css'
import './styles/base.css'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import App from './App.vue'
import { useNotice } from './stores/notice'
import { connect } from './wiring/connect'

const app = createApp(App).use(createPinia())
// Vue also sends here the failure of a request that an event handler made.
app.config.errorHandler = (error) => {
  console.error(error)
  useNotice().complain(error as Error)
}
app.mount('#app')
connect()
