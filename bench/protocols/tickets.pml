byte issued, serving;
bool waiting[N];

active [N] proctype client() {
  byte ticket;
  do
  :: d_step { ticket = issued; issued = (issued + 1) % N; waiting[_pid] = true };
     d_step { ticket == serving -> ticket = 0; waiting[_pid] = false };
     serving = (serving + 1) % N
  od
}

#define wants (waiting[0])
#define served (!waiting[0])
