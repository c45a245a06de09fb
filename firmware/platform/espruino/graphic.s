; The graphic bus. Follows strobe.s. Each entry takes the routine's memory in r0.
; A word has the byte in bits 0-7, RS in bit 8, and a select for each controller from bit 9.
;
; flush goes through the 512 columns of a controller, and at each feeds every controller whose byte changed.
; They work at the same time, so one pause serves them all.
;
; More words at r3:
;   12  the display's width
;   16  the bits of a word to invert, for active-low selects
;   72  the controllers that took a byte in the last column, and so have the right address
;   76  1 if unchanged bytes are sent too
;   80  the frame that was last sent

  b command
  b flush

; command(r1 code, r2 a bit for each controller that is to take it)
command:
  mov r3, r0
  lsl r0, r2, #9
  orr r0, r1

send:                   ; a word, and a pause
  push {lr}
  bl put
  ldr r0, [r3, #4]
  bl spin
  pop {lr}

put:                    ; changes r0 and r1
  ldr r1, [r3, #16]
  eor r0, r1
  b strobe

; flush(r1 the frame's address, r2 whether to send unchanged bytes too)
flush:
  push {r4, r5, r6, r7, lr}
  mov r3, r0
  str r2, [r3, #76]
  mov r5, #80
  add r5, r5, r3        ; this column of the first controller, in the frame last sent
  mov r4, r1            ; and in the new frame
  mov r6, #0            ; page * 64 + Y
next_page:
  mov r0, #0
  str r0, [r3, #72]
next_column:
  mov r7, #0            ; the controllers whose byte changed
  ldr r2, [r3, #12]
compare:
  sub r2, #64
  bmi compared
  lsl r7, r7, #1
  ldrb r0, [r4, r2]
  ldrb r1, [r5, r2]
  strb r0, [r5, r2]
  eor r0, r1
  ldr r1, [r3, #76]
  orr r0, r1
  beq compare
  add r7, #1
  b compare
compared:
  ldr r1, [r3, #72]
  str r7, [r3, #72]
  lsl r2, r7, #9
  beq advance
  lsl r1, r1, #9
  bic r2, r1
  beq next_chip         ; with r2 = 0
  lsr r0, r6, #6
  add r0, #184          ; SET_PAGE
  orr r0, r2
  bl send
  lsl r0, r6, #26
  lsr r0, r0, #26
  add r0, #64           ; SET_Y
  orr r0, r2
  bl send
  mov r2, #0
next_chip:              ; r2 = 64 * controller
  lsr r7, r7, #1
  bcc skip_chip
  lsr r1, r2, #6
  mov r0, #2
  lsl r0, r1
  add r0, #1
  lsl r0, r0, #8        ; its select, and RS
  ldrb r1, [r4, r2]
  orr r0, r1
  bl put
skip_chip:
  add r2, #64
  cmp r7, #0
  bne next_chip
  ldr r0, [r3, #4]
  bl spin
advance:
  add r4, #1
  add r5, #1
  add r6, #1
  lsl r0, r6, #26
  bne next_column
  ldr r0, [r3, #12]     ; step over the other controllers' part of this page
  sub r0, #64
  add r4, r4, r0
  add r5, r5, r0
  lsr r0, r6, #9
  beq next_page
  pop {r4, r5, r6, r7, lr}
