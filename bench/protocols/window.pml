#define M (N + 1)

chan data = [N] of { byte };
chan acks = [N] of { byte };
byte base, sent, expected, fresh;
short unread;

active proctype sender() {
  byte ack;
  do
  :: d_step {
       sent < N && nfull(data) -> data!(base + sent) % M;
       if :: sent == fresh -> fresh++; unread++ :: else fi;
       sent++
     }
  :: d_step { sent > 0 -> sent = 0 }
  :: d_step { acks?_ }
  :: d_step {
       acks?ack;
       if :: (ack + M - base) % M <= fresh -> fresh = fresh - (ack + M - base) % M; base = ack; sent = 0 :: else fi;
       ack = 0
     }
  od
}

active proctype receiver() {
  do
  :: d_step { data?eval(expected) -> expected = (expected + 1) % M; unread-- }
  :: d_step { data?_ }
  :: d_step { acks!expected }
  od
}

#define safe (unread >= 0)
