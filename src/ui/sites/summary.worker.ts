import { expose } from 'comlink';
import { outcomeOf } from './site-outcome';

expose(outcomeOf);
