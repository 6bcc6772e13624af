byte victim[N], level[N], inside;

active [N] proctype thread() {
  byte other;
idle:
  level[_pid] = 1;
arrive:
  victim[level[_pid]] = _pid;
  do
  :: d_step { other < N && (other == _pid || level[other] < level[_pid] || victim[level[_pid]] != _pid) -> other++ }
  :: d_step { other == N && level[_pid] < N - 1 -> level[_pid]++; other = 0 }; goto arrive
  :: d_step { other == N && level[_pid] == N - 1 -> other = 0; inside++ };
     d_step { level[_pid] = 0; inside-- }; goto idle
  od
}

#define safe (inside <= 1)
#define wants (level[0] > 0)
#define served (level[0] == 0)
