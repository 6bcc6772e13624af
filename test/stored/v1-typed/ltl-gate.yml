version: 1
defaults: { vacuity: false }
models:
  line.its:
    constants: { N: [2, 3] }
    properties:
      served: G (phase[0] == waiting -> F phase[0] == served)
      counts: G (taken(serve) -> total' == total + 1)
      busy: { ltl: F G len(line) == 0, expect: violated }
  votes.its:
    properties:
      majority: G (accepted > 0 -> 2 * (voted + accepted) > n)
      ends: F accepted == n
  tickets.its:
    constants: { N: 4 }
    properties:
      served: G (client[0]@waiting -> F client[0]@critical)
  toggle.smv:
    properties:
      calm: { expect: violated }
  level.vmt: {}
  ring.c:
    embedded: true
    constants: { SIZE: 3 }
    integers: lp64
    stubs: ready
    properties:
      safe: G !@error
