; The start of both routines. Written for EspruinoTools' assembler, in which every instruction that can set the
; flags does, and "pop {lr}" returns. Thumb-1 only.
;
; r3 always points at the routine's memory, which starts with these words:
;    0  turns of spin for each phase of a strobe
;    4  turns of spin from one byte to the next
;    8  bit-band address of E
;   20  bit-band addresses of the lines that a strobe sets, then 0

; Waits r0 turns. It comes first, so that thumb.ts can time it.
spin:
  sub r0, #1
  bgt spin
  bx lr

; Puts r0 on the lines, lowest bit first, and pulses E. Changes only r0.
strobe:
  push {r1, r2, lr}
  mov r1, #20
  ldr r2, [r3, r1]
next_line:
  str r0, [r2]          ; a bit-band store takes bit 0 alone
  lsr r0, r0, #1
  add r1, #4
  ldr r2, [r3, r1]
  cmp r2, #0
  bne next_line
  ldr r2, [r3, #8]
  mov r1, #1
next_edge:              ; set-up, E high, pulse width, E low
  ldr r0, [r3]
  bl spin
  str r1, [r2]
  sub r1, #1
  beq next_edge
  ldr r0, [r3]          ; hold
  bl spin
  pop {r1, r2, lr}
