import { readBytes } from '../page/blocks.js';
import { masthead } from '../ui/layout.js';
import { PlanModel } from './model.js';
import { factsOf, planView } from './view.js';

const model = new PlanModel(await readBytes('plans'), () => readBytes('plans-passes'));
document.body.append(masthead(model.result.scenario || 'Plan', factsOf(model)), planView(model));
