import { test } from 'vitest';
import { expectWeakenings, p } from './versions.ts';

const model = (types: string, capacity = '2', start = '{}') => `type Msg = ${types}
  var net: bag ${capacity} of Msg = ${start}
  action send when size(net) < 2 do net := net + {Ask { n: 1 }}
  action lose choose m in net do net := net - {m}`;

const ASK = 'Ask { n: 1..2 } | Stop';
const SMALL = p('"G forall(m: Ask in net, m.n == 1)"');

// Each is said of `well-formed` too.
const SHRUNK = /new-assumptions: .*smaller size, without net\[2\]\./;
const STARTS = /new-assumptions: Runs no longer start/;

test('collections are compared with the base by their values, and not by their cells', () =>
  expectWeakenings({
    'smaller.its': [model(ASK, '«3¦2»'), p('"G size(net) <= 2"'), SHRUNK, SHRUNK],
    'larger.its': [model(ASK, '«2¦3»'), p('"G (net == {} || exists(m in net, m is Ask))"')],
    'reordered.its': [model(`«¦Nack { why: bool } | »${ASK}`), SMALL],
    'wider.its': [model('Ask { n: «1¦0»..2 } | Stop'), p('"G !(Stop in net)"')],
    'started.its': [model(ASK, '2', '«any¦{}»'), p('"G size(net) <= 2"'), STARTS, STARTS],
    'allowed.its': [
      `${model(ASK)} const allowed = {1«¦, 2»}`,
      p('"G forall(m: Ask in net, m.n in allowed)"'),
      /reworded: .*definition of 'allowed' changed/,
    ],
  }));
