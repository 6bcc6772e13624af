#define working 0
#define prepared 1
#define committed 2
#define aborted 3

byte stage[N], votes, decision;
bool counted[N];

active [N] proctype participant() {
  do
  :: d_step { stage[_pid] == working -> stage[_pid] = prepared }
  :: d_step { stage[_pid] == working -> stage[_pid] = aborted }
  :: d_step { decision == working && stage[_pid] == prepared && !counted[_pid] -> counted[_pid] = true; votes++ }
  :: d_step { decision != working && stage[_pid] == prepared -> stage[_pid] = decision }
  od
}

active proctype coordinator() {
  do
  :: d_step { decision == working && votes == N -> decision = committed }
  :: d_step { decision == working -> decision = aborted }
  od
}

#define safe (!(stage[0] == committed && stage[1] == aborted))
