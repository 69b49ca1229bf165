import './home.css';

export { HomeScreen } from './HomeScreen';
export { Versions } from './Versions';
