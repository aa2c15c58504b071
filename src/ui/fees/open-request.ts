import { priceFee } from '../../fees/price-fee';
import { readFeeRequest } from '../../fees/request';
import { fetchBundledTariff } from '../calculation/tariff-query';
import { navigate } from '../shell/route';
import { changeFeeWork, replaceEntries } from './fee-work';
import { feesText } from './fees.text';
import { entriesOf } from './model/from-request';
import { topicOf } from './model/topics';

/** Shows a request in its view. Throws an `InputError` for whatever the command would refuse. */
export async function openFeeRequest(input: unknown): Promise<void> {
  const request = readFeeRequest(input);
  const { ownTariff, nationalRates } = request;
  const tariff = ownTariff ?? (await fetchBundledTariff(request.tariff));
  priceFee(request, tariff);
  const topic = topicOf(request, tariff);
  replaceEntries(topic, entriesOf(request, tariff), (language) => feesText[language].replacedByFile);
  changeFeeWork((work) => ({ ...work, chosen: { tariff: request.tariff, ownTariff, nationalRates, fromFile: true } }));
  navigate('fees', topic);
}
