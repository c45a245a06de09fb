; CharacterBus.send(r0 code, r1 kind) and CharacterBus.flush(r0 from, r1 to, r2 force). Follows strobe.s.
;
; More words at r3:
;   16  bit-band address of RS
;   36  that of the fifth data pin, so 0 on the 4-bit bus
;   56  that of the first controller's E, and the second's

entry:
  cmp r1, #64           ; a kind is less than any cell
  bcs flush

send:
  push {r0, lr}
  lsr r2, r0, #9        ; SECOND_CHIP
  lsl r2, r2, #2
  add r2, r2, r3
  ldr r2, [r2, #56]
  str r2, [r3, #8]
  ldr r2, [r3, #16]
  str r1, [r2]
  ldr r2, [r3, #36]
  cmp r2, #0
  bne last_strobe
  lsr r0, r0, #4
  bl strobe
  cmp r1, #2            ; LONE_STROBE
  beq pause
  ldr r0, [sp, #0]
last_strobe:
  bl strobe
pause:
  ldr r0, [r3, #4]
  bl spin
  pop {r0, lr}

flush:
  push {r4, r5, r6, r7, lr}
  mov r4, r0            ; this cell
  mov r5, r1
  mov r6, r2
  mov r7, #0            ; the cell that the controller's address counter is at
  b more
next_cell:
  add r2, r3, r4
  ldrb r0, [r2, #0]
  add r2, #192          ; SENT
  ldrb r1, [r2, #0]
  strb r0, [r2, #0]
  eor r1, r0
  orr r1, r6
  beq unchanged
  cmp r7, r4
  beq addressed
  mov r0, r4            ; a cell's index is the instruction that addresses it
  mov r1, #0            ; INSTRUCTION
  bl send
addressed:
  lsr r0, r4, #9
  lsl r0, r0, #9
  ldrb r1, [r3, r4]
  orr r0, r1
  mov r1, #1            ; DATA
  bl send
  add r7, r4, 1
unchanged:
  add r4, #1
more:
  cmp r4, r5
  bcc next_cell
  pop {r4, r5, r6, r7, lr}
