# The tour runs this as the listener, on the cue door.opens. It lifts the bars of the doorway.
setblock 0 65 8 minecraft:air
setblock 0 64 8 minecraft:air
