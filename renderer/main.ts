import '@fontsource-variable/inter/wght.css';
import './kit/styles/tokens.css';
import './kit/styles/base.css';
import './kit/styles/controls.css';
import './kit/styles/tables.css';
import './kit/styles/overlays.css';
import { mount } from 'svelte';
import App from './frame/App.svelte';
import { dropInvisibleMarks } from './services/invisible-marks.ts';

document.addEventListener('input', dropInvisibleMarks, { capture: true });
mount(App, { target: document.body });
