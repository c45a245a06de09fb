; CharacterBus.write(r0 cell and flags, r1 the text's length, r2 width). Follows strobe.s. Returns 0 or 1.
;
; More words at r3:
;   12  the offset of the stage, where the text has been put
;   16  bit-band address of RS
;   36  that of the fifth data pin, so 0 on the 4-bit bus
;   56  that of the first controller's E, and the second's
; From 64 on lie the cells.

entry:
  push {r4, r5, r6, r7, lr}
  lsr r4, r0, #12       ; SEND
  beq prepare
  mov r1, r2
  bl send
  b written

prepare:                ; pads the text, and checks that it is plain
  ldr r5, [r3, #12]
  add r5, r5, r3
next_character:
  cmp r4, r2
  bcs prepared
  mov r6, #32
  cmp r4, r1
  bcc inspect
  strb r6, [r5, r4]
inspect:
  ldrb r6, [r5, r4]
  add r4, #1
  lsr r7, r0, #10       ; CODES
  bne next_character
  cmp r6, #92           ; a backslash
  beq refuse
  sub r6, #32
  cmp r6, #90           ; from a space to z
  bls next_character
refuse:
  mov r0, #0
  pop {r4, r5, r6, r7, lr}

prepared:
  lsr r6, r0, #11       ; FORCED
  lsl r4, r0, #23
  lsr r4, r4, #23       ; this cell
  add r2, r2, r4
  mov r7, #0            ; the cell that the controller's address counter is at
next_cell:
  cmp r4, r2
  bcs written
  ldrb r0, [r5, #0]
  ldrb r1, [r3, r4]
  strb r0, [r3, r4]
  eor r1, r0
  orr r1, r6
  beq unchanged
  cmp r7, r4
  beq addressed
  mov r0, r4            ; a cell's index is the instruction that addresses it
  mov r1, #0            ; INSTRUCTION
  bl send
addressed:
  lsr r0, r4, #8
  lsl r0, r0, #8
  ldrb r1, [r3, r4]
  orr r0, r1
  mov r1, #1            ; DATA
  bl send
  add r7, r4, 1
unchanged:
  add r4, #1
  add r5, #1
  b next_cell
written:
  mov r0, #1
  pop {r4, r5, r6, r7, lr}

; Sends the byte in r0, of the kind in r1, and pauses. Bit 8 of r0 is SECOND_CHIP. Changes nothing.
send:
  push {r0, r2, lr}
  lsl r2, r0, #23
  lsr r2, r2, #31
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
  pop {r0, r2, lr}
