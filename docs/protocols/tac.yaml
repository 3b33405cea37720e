# The experiment of Egle et al. (2023), "Preliminary Assessment of Two Simultaneous and Proportional Myocontrol
# Methods for 3-DoFs Prostheses Using Incremental Learning". They used two Myo armbands: 16 channels at 200 Hz.
#
# Each control has four sessions, which are the blocks, two a day. A session has three rounds of 21 targets.
# The paper gives no length for the break between a day's sessions, nor for the rests between gestures. The rests
# are 3 s here, which the slow envelope of direct control needs to forget a contraction.
name: tac

conditions:
  direct:
    method: direct
    labels: [rest, close, flex, extend, pronate]
  stepwise:
    method: stepwise
    labels: [rest, close, open, flex, extend, pronate, supinate]

before:
  - instruct: >
      Sit comfortably, with your elbow on the table and slightly bent. You will steer the hand on the screen with your
      forearm muscles. Bring it to each target within 20 seconds and keep it there for 2. If you cannot, stay as close
      as you can.

blocks:
  - steps:
      - calibrate: afresh
        rest: 3
      - &practise
        practise: 120
      - &update
        calibrate: optional
        rest: 3
      # Only before a control's first round may the model be updated twice.
      - *update
      - &round
        test: tac
        trials: 21
        timeout: 20
        dwell: 2
      - repeat: 2
        steps: [*practise, *update, *round]
      - &workload
        form: tlx
        weighted: true
      - form: sus
      - break: 600
  - steps:
      - &session
        repeat: 3
        steps: [*practise, *update, *round]
      - *workload
      - form: sus
      - &farewell
        end-visit: That is all for today. Thank you.
  - steps: [*session, *workload, form: sus, break: 600]
  - steps: [*session, *workload, form: sus, *farewell]
