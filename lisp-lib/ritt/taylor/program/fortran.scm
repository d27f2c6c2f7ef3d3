;;; The frame of a solver in Fortran. Its steps follow the rules of builtins/numeric/stepper.c,
;;; and each @name@ is a hole that program-text fills.

(define fortran-frame "\
! Taylor's method for an initial value problem, written by ritt.
! Build: gfortran -O2 solver.f90
! Run: a.out [END [VALUE...]], where the values replace the first of those in `names`.
program solver
  use, intrinsic :: iso_fortran_env, only: error_unit, int64
  implicit none
  integer, parameter :: order = @order@, states = @states@, inputs = @inputs@, rows = @rows@
  logical, parameter :: dense = @dense@ == 1
  double precision, parameter :: tolerance = @tolerance@ ! 0 fixes the step.
  double precision, parameter :: first_step = @step@
  integer(int64), parameter :: most_steps = @most-steps@_int64 ! 0 for no limit but stiffness.

  ! The variable, the states and the parameters; and the end, followed by their first values.
  character(64), parameter :: names(0:inputs - 1) = [character(64) :: &
@names@  ]
  double precision :: start(0:inputs) = [ &
@start@  ]

  ! After the 0: the rows that must not turn negative, and those that must not change too fast.
  integer, parameter :: guards(*) = [ &
@guards@  ]
  integer, parameter :: limiters(*) = [ &
@limiters@  ]

  ! Each row holds Taylor coefficients in t = (x - x0)/scale, and last a value at a trial point.
  integer, parameter :: trial = order + 1
  double precision :: c(0:trial, 0:rows - 1) = 0
  integer(int64) :: steps = 0
  character(64) :: word, failure
  integer :: n, status

  do n = 1, command_argument_count()
    call get_command_argument(n, word)
    status = 1
    if (n <= inputs + 1) read (word, *, iostat=status) start(n - 1)
    if (status /= 0) then
      write (error_unit, '(a, i0, a)') 'usage: solver [END [VALUE...]], with at most ', inputs, &
          ' values'
      stop 2
    end if
  end do
  c(0, 0:inputs - 1) = start(1:)
  write (*, '(*(a, :, \",\"))') 'step', (trim(names(n)), n = 0, states)
  call print_row()
  call solve(start(0))
  if (.not. dense .and. steps > 0) call print_row()
  if (failure /= '') then
    write (error_unit, '(4a, g0.12)') trim(failure), ' near ', trim(names(0)), ' = ', c(0, 0)
    stop @failure@
  end if

contains

  ! The sum of a(j)*b(k - j) for 0 < j < bound.
  pure double precision function dot(a, b, bound, k)
    double precision, intent(in) :: a(0:trial), b(0:trial)
    integer, intent(in) :: bound, k
    dot = sum(a(1:bound - 1) * b(k - 1:k - bound + 1:-1))
  end function dot

  pure double precision function weighted_dot(a, b, bound, k)
    double precision, intent(in) :: a(0:trial), b(0:trial)
    integer, intent(in) :: bound, k
    integer :: j
    weighted_dot = 0
    do j = 1, bound - 1
      weighted_dot = weighted_dot + j * a(j) * b(k - j)
    end do
  end function weighted_dot

  pure double precision function square(a, k)
    double precision, intent(in) :: a(0:trial)
    integer, intent(in) :: k
    square = 2 * (dot(a, a, (k + 1) / 2, k) + a(0) * a(k))
    if (mod(k, 2) == 0) square = square + a(k / 2)**2
  end function square

  ! The sum of the terms from degree 1.
  pure double precision function change(a, t)
    double precision, intent(in) :: a(0:trial), t
    integer :: k
    change = 0
    do k = order, 1, -1
      change = (change + a(k)) * t
    end do
  end function change

  ! Completes column m from its inputs, and gives the derivatives of the states there.
  subroutine evaluate(m, f)
    integer, intent(in) :: m
    double precision, intent(out) :: f(states)
@evaluate@@slopes@  end subroutine evaluate

  subroutine expand(scale)
    double precision, intent(in) :: scale
    double precision :: inverse
    integer :: k
    c(1, 0) = scale
    do k = 1, order
      inverse = 1d0 / k
@expand@    end do
  end subroutine expand

  pure double precision function tail_ratio(a)
    double precision, intent(in) :: a(0:trial)
    double precision :: first
    first = abs(a(0)) + abs(a(1))
    tail_ratio = (abs(a(order - 1)) / 4 + abs(a(order))) / merge(first + 1d-280, 1d-80, first > 0)
  end function tail_ratio

  logical function is_moderate(t)
    double precision, intent(in) :: t
    integer :: i
    is_moderate = .true.
    do i = 2, size(limiters)
      if (4 * change(abs(c(:, limiters(i))), t) > order + abs(c(0, limiters(i)))) then
        is_moderate = .false.
      end if
    end do
  end function is_moderate

  ! Whether the polynomials satisfy the equations at t.
  logical function has_small_defect(t, scale)
    double precision, intent(in) :: t, scale
    double precision :: f(states), slopes(states), total
    integer :: i, k
    do i = 0, inputs - 1
      c(trial, i) = c(0, i) + change(c(:, i), t)
    end do
    call evaluate(trial, f)
    total = 1 + sum(abs(c(0, 1:states)) + abs(c(trial, 1:states)))
    slopes = 0
    do k = order, 1, -1
      slopes = slopes * t + k * c(k, 1:states)
    end do
    has_small_defect = &
        all(abs(slopes - scale * f) * t / total <= 8 * order * max(tolerance, epsilon(t)))
  end function has_small_defect

  logical function is_stiff(steps_left)
    double precision, intent(in) :: steps_left
    is_stiff = tolerance > 0 .and. steps_left > 5d6 .and. &
        all(abs(c(1, 1:states)) <= max(1d-3, 100 * tolerance) * abs(c(0, 1:states)) + 1d-200)
  end function is_stiff

  subroutine print_row()
    write (*, '(i0, *(:, \",\", g0.17))') steps, c(0, 0:states)
  end subroutine print_row

  ! Steps from the inputs in column 0 to the goal. Leaves the failure blank, or says why not.
  subroutine solve(goal)
    double precision, intent(in) :: goal
    double precision :: scale, x, whole, least, ratio, t, target, old, added
    double precision, dimension(states) :: f, carries, ratios
    logical :: is_settled, is_finite
    integer :: i
    scale = sign(min(first_step, abs(goal - c(0, 0))), goal - c(0, 0))
    carries = 0
    is_settled = .false.
    do while (abs(goal - c(0, 0)) > 0)
      failure = 'the solution is singular'
      x = c(0, 0)
      whole = (goal - x) / scale
      least = 8 * epsilon(x) * abs(x) + tiny(x)
      t = merge(whole, 1d0, whole < 1 + 1d-6)
      call evaluate(0, f)
      call expand(scale)
      ratios = [(tail_ratio(c(:, i)), i = 1, states)]
      ratio = maxval(ratios)
      do i = 2, size(guards)
        ratio = ratio + tail_ratio(c(:, guards(i)))
      end do
      is_finite = abs(ratio + sum(ratios + f)) <= huge(x)
      if (tolerance > 0) then
        t = merge(1d3, 0d0, is_finite)
        if (is_finite .and. ratio > 0) t = (tolerance / ratio)**(1d0 / order)
        if (t < 0.5d0) then
          scale = scale * max(t, 1d-6)
          is_settled = .false.
          if (abs(scale) <= least) return
          cycle
        end if
        t = min(t, whole)
        do while (t > 0)
          if (is_moderate(t)) then
            if (t <= 1.5d0 .and. is_settled) exit
            if (has_small_defect(t, scale)) exit
          end if
          t = t / 2
        end do
      end if
      target = merge(x + t * scale, goal, t < whole)
      if (.not. is_finite .or. (t < whole .and. abs(target - x) <= least)) return
      t = (target - x) / scale
      failure = 'a root or a divisor vanishes'
      do i = 2, size(guards)
        if (c(0, guards(i)) + change(c(:, guards(i)), t) < 0) return
      end do
      failure = 'the limit of steps is reached'
      if (most_steps > 0 .and. steps == most_steps) return
      failure = 'the equations are stiff'
      if (most_steps == 0 .and. mod(steps, 4096_int64) == 4095) then
        if (is_stiff(whole)) return
      end if
      do i = 1, states ! Kahan's summation.
        old = c(0, i)
        added = change(c(:, i), t) + carries(i)
        c(0, i) = old + added
        carries(i) = added - (c(0, i) - old)
      end do
      c(0, 0) = target
      if (tolerance > 0) scale = target - x
      is_settled = .true.
      steps = steps + 1
      if (dense) call print_row()
    end do
    failure = ''
  end subroutine solve
end program solver
")
